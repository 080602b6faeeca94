import { Dynamic } from 'bide/components';

export default () => (
  <section className="far">
    <h2>When visible</h2>
    <Dynamic id="note" load="visible">
      <p>Venus takes longer to turn once than to go round the Sun.</p>
    </Dynamic>
  </section>
);
