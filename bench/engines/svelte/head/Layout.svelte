<script>
  import Footer from "../Footer.svelte";

  const { children } = $props();
</script>

<svelte:head>
  <link rel="icon" href="/icon.svg" type="image/svg+xml">
  <link rel="stylesheet" href="https://static.example.com/site.css">
  <link rel="preconnect" href="https://images.example.com">
  <meta name="theme-color" content="#0b7a75">
  <meta property="og:site_name" content="Shop">
</svelte:head>

<header><a href="/">Shop</a></header>
<main>{@render children()}</main>
<Footer />
