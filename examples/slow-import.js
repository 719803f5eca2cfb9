// npx safe-containers profile -- node examples/slow-import.js
// Joins orders to customers, and lists the tags. Each step is correct, and takes quadratic time.
const customers = Array.from({ length: 3000 }, (_, id) => ({ id, name: `customer ${id}` }));
const orders = Array.from({ length: 6000 }, (_, id) => ({
  customerId: (id * 7919) % 3000,
  tag: `tag ${id % 2500}`,
}));

const tags = [];
let lines = [];
for (const order of orders) {
  const customer = customers.find(({ id }) => id === order.customerId);
  if (!tags.includes(order.tag)) tags.push(order.tag);
  lines = [...lines, `${customer.name}: ${order.tag}`];
}
console.log(`${lines.length} orders, ${tags.length} tags`);
