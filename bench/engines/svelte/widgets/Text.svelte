<script>
  const { as = "p", muted = false, class: extra, children, ...rest } = $props();
</script>

<svelte:element this={as} class={["text", { muted }, extra]} {...rest}>{@render children()}</svelte:element>
