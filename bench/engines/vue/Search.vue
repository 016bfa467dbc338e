<script setup>
import Item from "./Item.vue";
import Layout from "./Layout.vue";

defineProps(["query", "items"]);
</script>

<template>
  <Layout :query="query">
    <ol class="results">
      <Item v-for="item in items" :key="item.id" :item="item" />
    </ol>
  </Layout>
</template>
