<script setup lang="ts">
import { provideWires, useTypeWire, useTypeWireRef } from "@anywire/vue";
import { menuWire, price, tableWire, tabWire, totalOf } from "@example/cafe";
import { onScopeDispose, shallowRef } from "vue";

const props = defineProps<{ name: string }>();
defineEmits(["pay"]);

provideWires([tableWire.withValue(props.name)]);
const menu = await useTypeWireRef(menuWire);
const tab = useTypeWire(tabWire);

const drinks = shallowRef(tab.get());
onScopeDispose(tab.subscribe(() => (drinks.value = tab.get())));
</script>

<template>
  <div>
    <h2>{{ name }}</h2>
    <p v-for="drink in menu" :key="drink.name" class="row">
      <span class="name">{{ drink.name }}</span>
      <span class="hint">{{ price(drink.cents) }}</span>
      <button type="button" :aria-label="`Add ${drink.name}`" @click="tab.set([...drinks, drink])">
        Add
      </button>
    </p>
    <p class="row total">
      <output>{{ totalOf(drinks) }}</output>
      <button type="button" class="primary" @click="$emit('pay')">Pay and leave</button>
    </p>
  </div>
</template>
