<svelte:options css="injected" />

<script>
  import Footer from "../Footer.svelte";

  const { query, children } = $props();
</script>

<svelte:head>
  <link rel="icon" href="/icon.svg">
</svelte:head>

<div class="site">
  <header>
    <a href="/">Shop</a>
    <h1>Results for {query}</h1>
  </header>
  <main>{@render children()}</main>
  <Footer />
</div>

<style>
  .site { max-width: 72rem; margin: 0 auto; }
  header { display: flex; align-items: baseline; gap: 1rem; }
  h1 { font-size: 1.5rem; }
  @media (max-width: 40rem) {
    header { flex-direction: column; }
  }
</style>
