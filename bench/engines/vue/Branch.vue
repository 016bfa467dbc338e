<script setup>
defineProps(["node", "depth"]);
</script>

<template>
  <div class="branch" :data-depth="depth">
    <slot />
    <Branch v-for="(child, index) in node.nodes" :key="index" :node="child" :depth="depth + 1">
      <span>{{ child.label }}</span>
    </Branch>
  </div>
</template>
