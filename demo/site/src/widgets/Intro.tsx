export default ({ data }: { data: { title: string; lead: string } }) => (
  <>
    <h1>{data.title}</h1>
    <p>{data.lead}</p>
  </>
);
