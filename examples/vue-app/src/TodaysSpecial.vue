<script setup lang="ts">
import { onErrorCaptured, shallowRef } from "vue";
import SpecialDish from "./SpecialDish.vue";

const failure = shallowRef<Error>();
onErrorCaptured((error) => {
  failure.value = error;
  return false;
});
</script>

<template>
  <section class="wide" aria-label="Today's special">
    <h2>Today's special</h2>
    <p v-if="failure" class="row failure" role="alert">
      {{ failure.message }}
      <button type="button" @click="failure = undefined">Try again</button>
    </p>
    <SpecialDish v-else />
  </section>
</template>
