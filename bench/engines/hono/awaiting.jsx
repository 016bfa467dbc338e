async function Product({ id, load }) {
  const product = await load(id);
  return (
    <li class="product">
      <h2>
        <a href={product.url}>{product.title}</a>
      </h2>
      <p>{product.summary}</p>
      <p class="price">{product.price}</p>
    </li>
  );
}

export function Awaiting({ ids, load }) {
  return (
    <ul class="products">
      {ids.map((id) => (
        <Product id={id} load={load} />
      ))}
    </ul>
  );
}
