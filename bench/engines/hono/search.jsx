export function Footer() {
  return (
    <footer class="footer">
      <ul>
        <li>
          <a href="/about">About us</a>
        </li>
        <li>
          <a href="/delivery">Delivery and returns</a>
        </li>
        <li>
          <a href="/help">Help</a>
        </li>
        <li>
          <a href="/privacy">Privacy</a>
        </li>
        <li>
          <a href="/terms">Terms of sale</a>
        </li>
      </ul>
      <p>Prices include tax. Delivery is free on every order, and you may return anything within thirty days.</p>
    </footer>
  );
}

function Layout({ query, children }) {
  return (
    <div class="site">
      <header>
        <a href="/">Shop</a>
        <h1>Results for {query}</h1>
      </header>
      <main>{children}</main>
      <Footer />
    </div>
  );
}

function Item({ item }) {
  return (
    <li class="item" data-id={item.id}>
      <img src={item.image} alt="" width="160" height="160" loading="lazy" />
      <h2>
        <a href={item.url}>{item.title}</a>
      </h2>
      <p class="description">{item.description}</p>
      <p class="price">{item.price}</p>
      {item.onSale && <span class="sale">On sale</span>}
      <p class="seller">
        Sold by {item.seller}, {item.reviews} reviews
      </p>
      {item.inStock ? <button type="button">Add to basket</button> : <p class="sold-out">Sold out</p>}
      <ul class="tags">
        {item.tags.map((tag) => (
          <li>{tag}</li>
        ))}
      </ul>
    </li>
  );
}

export function Search({ query, items }) {
  return (
    <Layout query={query}>
      <ol class="results">
        {items.map((item) => (
          <Item item={item} />
        ))}
      </ol>
    </Layout>
  );
}
