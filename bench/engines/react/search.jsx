function Footer() {
  return (
    <footer className="footer">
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
    <div className="site">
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
    <li className="item" data-id={item.id}>
      <img src={item.image} alt="" width="160" height="160" loading="lazy" />
      <h2>
        <a href={item.url}>{item.title}</a>
      </h2>
      <p className="description">{item.description}</p>
      <p className="price">{item.price}</p>
      {item.onSale && <span className="sale">On sale</span>}
      <p className="seller">
        Sold by {item.seller}, {item.reviews} reviews
      </p>
      {item.inStock ? <button type="button">Add to basket</button> : <p className="sold-out">Sold out</p>}
      <ul className="tags">
        {item.tags.map((tag) => (
          <li key={tag}>{tag}</li>
        ))}
      </ul>
    </li>
  );
}

export function Search({ query, items }) {
  return (
    <Layout query={query}>
      <ol className="results">
        {items.map((item) => (
          <Item key={item.id} item={item} />
        ))}
      </ol>
    </Layout>
  );
}
