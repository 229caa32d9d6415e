<script setup lang="ts">
import { useTypeWireRef } from "@anywire/vue";
import { specialWire } from "@example/cafe";

const dish = useTypeWireRef(specialWire);
</script>

<template>
  <p class="row dish">{{ dish ?? "Asking the kitchen…" }}</p>
</template>
