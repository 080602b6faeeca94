import { Dynamic, Script } from 'bide/components';

export default ({ data }: { data: { name: string; days: number }[] }) => (
  <section>
    <h2>Dynamic</h2>
    <button id="show">Fetch the list</button>
    <ul>
      <Dynamic id="planets">
        {data.map(({ name, days }) => (
          <li>
            {name}: {days} days
          </li>
        ))}
      </Dynamic>
    </ul>
    <Script id="show">
      {(gDom) => {
        gDom.geById('show')!.onclick = () => gDom.loadDynamicComponent('planets');
      }}
    </Script>
  </section>
);
