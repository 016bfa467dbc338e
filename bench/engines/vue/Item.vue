<script setup>
defineProps(["item"]);
</script>

<template>
  <li class="item" :data-id="item.id">
    <img :src="item.image" alt="" width="160" height="160" loading="lazy">
    <h2><a :href="item.url">{{ item.title }}</a></h2>
    <p class="description">{{ item.description }}</p>
    <p class="price">{{ item.price }}</p>
    <span v-if="item.onSale" class="sale">On sale</span>
    <p class="seller">Sold by {{ item.seller }}, {{ item.reviews }} reviews</p>
    <button v-if="item.inStock" type="button">Add to basket</button>
    <p v-else class="sold-out">Sold out</p>
    <ul class="tags">
      <li v-for="tag in item.tags" :key="tag">{{ tag }}</li>
    </ul>
  </li>
</template>
