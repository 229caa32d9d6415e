import { Component, effect, input, output, signal } from "@angular/core";
import { provideWires, wireResource } from "@anywire/angular";
import { type Drink, menuWire, price, tabWire, totalOf } from "@example/cafe";

@Component({
  selector: "cafe-table",
  providers: [provideWires([])],
  template: `
    @if (tab.value(); as tab) {
      <h2>{{ name() }}</h2>
      @for (drink of menu.value(); track drink.name) {
        <p class="row">
          <span class="name">{{ drink.name }}</span>
          <span class="hint">{{ price(drink.cents) }}</span>
          <button type="button" [attr.aria-label]="'Add ' + drink.name" (click)="add(drink)">Add</button>
        </p>
      }
      <p class="row total">
        <output>{{ totalOf(drinks()) }}</output>
        <button type="button" class="primary" (click)="pay.emit()">Pay and leave</button>
      </p>
    } @else {
      <p class="row loading">Fetching the menu…</p>
    }
  `,
})
export class CafeTable {
  readonly name = input.required<string>();
  readonly pay = output();

  protected readonly menu = wireResource(menuWire);
  protected readonly tab = wireResource(tabWire);
  protected readonly drinks = signal<readonly Drink[]>([]);
  protected readonly price = price;
  protected readonly totalOf = totalOf;

  constructor() {
    effect((onCleanup) => {
      const tab = this.tab.value();
      if (tab) onCleanup(tab.subscribe(() => this.drinks.set(tab.get())));
    });
  }

  protected add(drink: Drink): void {
    this.tab.value()?.set([...this.drinks(), drink]);
  }
}
