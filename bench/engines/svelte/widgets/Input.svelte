<script>
  const { label, invalid = false, class: extra, ...rest } = $props();
</script>

<label class={["field", { invalid }]}><span>{label}</span><input type="text" class={["input", extra]} {...rest}></label>
