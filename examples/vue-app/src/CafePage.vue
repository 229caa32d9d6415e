<script setup lang="ts">
import { reactive } from "vue";
import CafeTable from "./CafeTable.vue";
import TodaysSpecial from "./TodaysSpecial.vue";

// A new key unmounts a table, which closes its scope and so its tab.
const sittings = reactive({ "Window table": 0, "Garden table": 0 });
</script>

<template>
  <main>
    <header><h1>Anywire Café, in Vue</h1></header>
    <TodaysSpecial />
    <section v-for="(sitting, name) in sittings" :key="name" class="table" :aria-label="name">
      <Suspense>
        <CafeTable :key="sitting" :name="name" @pay="sittings[name]++" />
        <template #fallback><p class="row loading">Fetching the menu…</p></template>
      </Suspense>
    </section>
  </main>
</template>
