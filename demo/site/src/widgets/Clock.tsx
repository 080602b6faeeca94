import { Script } from 'bide/components';

export default () => (
  <section>
    <h2>Lazy</h2>
    <p>
      Its HTML came with the page, and its script after it: <time id="clock">…</time>
    </p>
    <Script id="clock">
      {(gDom) => {
        gDom.geById('clock')!.textContent = new Date().toLocaleTimeString();
      }}
    </Script>
  </section>
);
