<script>
  import Product from "./Product.svelte";

  const { ids, load } = $props();
</script>

<ul class="products">
  {#each ids as id}
    <Product {id} {load} />
  {/each}
</ul>
