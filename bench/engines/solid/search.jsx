import { For, Show } from "solid-js";

function Footer() {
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

function Layout(props) {
  return (
    <div class="site">
      <header>
        <a href="/">Shop</a>
        <h1>Results for {props.query}</h1>
      </header>
      <main>{props.children}</main>
      <Footer />
    </div>
  );
}

function Item(props) {
  return (
    <li class="item" data-id={props.item.id}>
      <img src={props.item.image} alt="" width="160" height="160" loading="lazy" />
      <h2>
        <a href={props.item.url}>{props.item.title}</a>
      </h2>
      <p class="description">{props.item.description}</p>
      <p class="price">{props.item.price}</p>
      <Show when={props.item.onSale}>
        <span class="sale">On sale</span>
      </Show>
      <p class="seller">
        Sold by {props.item.seller}, {props.item.reviews} reviews
      </p>
      <Show when={props.item.inStock} fallback={<p class="sold-out">Sold out</p>}>
        <button type="button">Add to basket</button>
      </Show>
      <ul class="tags">
        <For each={props.item.tags}>{(tag) => <li>{tag}</li>}</For>
      </ul>
    </li>
  );
}

export function Search(props) {
  return (
    <Layout query={props.query}>
      <ol class="results">
        <For each={props.items}>{(item) => <Item item={item} />}</For>
      </ol>
    </Layout>
  );
}
