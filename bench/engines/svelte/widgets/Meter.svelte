<script>
  const { percent, color, class: extra, ...rest } = $props();
</script>

<div class={["meter", extra]} role="meter" {...rest}><div style:width="{percent}%" style:background-color={color}></div></div>
