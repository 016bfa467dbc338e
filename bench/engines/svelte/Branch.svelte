<script>
  import Branch from "./Branch.svelte";

  const { node, depth, children } = $props();
</script>

<div class="branch" data-depth={depth}>
  {@render children()}
  {#each node.nodes as child}
    <Branch node={child} depth={depth + 1}><span>{child.label}</span></Branch>
  {/each}
</div>
