import { settings } from '../network/settings.js';
import { trust } from '../network/trust.js';

/** Parses in the element's own context, so rows, options and SVG come out right. Runs no script. */
export const insertHtml = (element: Element, html: string) => {
  element.innerHTML = trust('createHTML', html);
};

/** Runs the scripts that `insertHtml` left inert, in order. */
export const runScripts = async (element: Element, signal: AbortSignal) => {
  for (const inert of element.querySelectorAll('script')) {
    if (signal.aborted || !/^$|script$|^module$/i.test(inert.type) || inert.noModule) continue;
    const script = document.createElementNS(inert.namespaceURI, 'script') as HTMLScriptElement;
    for (const { name, value } of inert.attributes) {
      script.setAttribute(name, name === 'src' ? trust('createScriptURL', value) : value);
    }
    script.nonce = settings.nonce ?? inert.nonce;
    script.textContent = trust('createScript', inert.textContent);
    inert.replaceWith(script);
    // Inline scripts are not awaited, so that they run before Alpine sees the markup beside them.
    if (script.src && script.isConnected) {
      await new Promise((resolve) =>
        ['load', 'error'].forEach((type) => script.addEventListener(type, resolve)),
      );
    }
  }
};

/** Replaces the element's own `<template data-bide-content>`s with their content. */
export const stampTemplates = (element: Element, withScripts: boolean) =>
  element
    .querySelectorAll<HTMLTemplateElement>('template[data-bide-content]')
    .forEach((template) => {
      if (template.closest('[data-bide]') !== element) return;
      const content = document.importNode(template.content, true);
      if (!withScripts) content.querySelectorAll('script').forEach((script) => script.remove());
      template.replaceWith(content);
    });
