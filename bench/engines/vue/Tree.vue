<script setup>
import Branch from "./Branch.vue";

defineProps(["root"]);
</script>

<template>
  <Branch :node="root" :depth="0"><span>{{ root.label }}</span></Branch>
</template>
