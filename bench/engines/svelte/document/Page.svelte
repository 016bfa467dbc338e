<svelte:options css="injected" />

<script>
  import Item from "./Item.svelte";
  import Layout from "./Layout.svelte";

  const { query, items } = $props();
</script>

<svelte:head>
  <title>{query} | Shop</title>
  <meta name="description" content={`Results for ${query}`}>
</svelte:head>

<Layout {query}>
  <ol class="results">
    {#each items as item}
      <Item {item} />
    {/each}
  </ol>
</Layout>

<style>
  .results { display: grid; grid-template-columns: repeat(auto-fill, minmax(16rem, 1fr)); gap: 1rem; }
</style>
