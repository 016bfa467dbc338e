<script>
  import Item from "./Item.svelte";
  import Layout from "./Layout.svelte";

  const { query, items } = $props();
</script>

<Layout {query}>
  <ol class="results">
    {#each items as item}
      <Item {item} />
    {/each}
  </ol>
</Layout>
