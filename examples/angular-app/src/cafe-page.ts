import { Component, signal } from "@angular/core";
import { wireResource } from "@anywire/angular";
import { specialWire } from "@example/cafe";
import { CafeTable } from "./cafe-table";

@Component({
  selector: "cafe-page",
  imports: [CafeTable],
  template: `
    <main>
      <header><h1>Anywire Café, in Angular</h1></header>
      <section class="wide" aria-label="Today's special">
        <h2>Today's special</h2>
        @if (special.error(); as error) {
          <p class="row failure" role="alert">
            {{ error.message }}
            <button type="button" (click)="special.reload()">Try again</button>
          </p>
        } @else {
          <p class="row dish">{{ special.value() ?? "Asking the kitchen…" }}</p>
        }
      </section>
      @for (sitting of sittings(); track sitting) {
        <section class="table" [attr.aria-label]="sitting.name">
          <cafe-table [name]="sitting.name" (pay)="seatAnew(sitting)" />
        </section>
      }
    </main>
  `,
})
export class CafePage {
  protected readonly special = wireResource(specialWire);
  protected readonly sittings = signal([{ name: "Window table" }, { name: "Garden table" }]);

  /** A new sitting destroys the table's component, which closes its scope and so its tab. */
  protected seatAnew(sitting: object): void {
    this.sittings.update((all) => all.map((it) => (it === sitting ? { ...it } : it)));
  }
}
