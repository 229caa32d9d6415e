import "@angular/compiler";
import { provideZonelessChangeDetection } from "@angular/core";
import { TestBed } from "@angular/core/testing";
import { BrowserTestingModule, platformBrowserTesting } from "@angular/platform-browser/testing";
import { afterEach } from "vitest";

TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting());
afterEach(() => TestBed.resetTestingModule());

export function configure(...providers) {
  TestBed.configureTestingModule({ providers: [provideZonelessChangeDetection(), ...providers] });
}

export const inRoot = (action) => TestBed.runInInjectionContext(action);
