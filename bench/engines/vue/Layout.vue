<script setup>
import Footer from "./Footer.vue";

defineProps(["query"]);
</script>

<template>
  <div class="site">
    <header>
      <a href="/">Shop</a>
      <h1>Results for {{ query }}</h1>
    </header>
    <main><slot /></main>
    <Footer />
  </div>
</template>
