<script>
  const { tone = "plain", wide = false, class: extra, children, ...rest } = $props();
</script>

<button type="button" class={["button", `button-${tone}`, { wide }, extra]} {...rest}>{@render children()}</button>
