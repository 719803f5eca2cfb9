// Plain JavaScript that has never heard of safe-containers. It has a bug: `npm run demo` finds it.
class Emitter {
  #handlers = [];

  on(handler) {
    this.#handlers.push(handler);
  }

  off(handler) {
    this.#handlers.splice(this.#handlers.indexOf(handler), 1);
  }

  emit(order) {
    for (const handler of this.#handlers) handler(order);
  }
}

const orders = new Emitter();
const done = [];
orders.on(function welcome() {
  orders.off(welcome);
  done.push('welcomed');
});
orders.on(() => done.push('charged'));
orders.on(() => done.push('shipped'));

orders.emit({ id: 17 });
console.log(`Order 17 was ${done.join(', ')}`);
