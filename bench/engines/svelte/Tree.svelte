<script>
  import Branch from "./Branch.svelte";

  const { root } = $props();
</script>

<Branch node={root} depth={0}><span>{root.label}</span></Branch>
