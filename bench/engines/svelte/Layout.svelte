<script>
  import Footer from "./Footer.svelte";

  const { query, children } = $props();
</script>

<div class="site">
  <header>
    <a href="/">Shop</a>
    <h1>Results for {query}</h1>
  </header>
  <main>{@render children()}</main>
  <Footer />
</div>
