// Real work for widely used packages. Each job loads its package, and gives a function that does
// the work and returns its output. The tests compare outputs, and the benchmark compares times.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const textOf = (name) =>
  readFileSync(new URL(`../../node_modules/${name}`, import.meta.url), 'utf8');

const orders = Array.from({ length: 2000 }, (_, id) => ({
  id,
  customer: `customer ${(id * 7919) % 211}`,
  cents: (id * 104729) % 9973,
  tags: ['new', 'gift', 'bulk', 'late'].filter((_, bit) => (id >> bit) & 1),
}));

export const jobs = {
  async acorn() {
    const { parse } = await import('acorn');
    const source = textOf('lodash/lodash.js');
    return () => parse(source, { ecmaVersion: 'latest', locations: true });
  },

  async 'd3-array'() {
    const d3 = await import('d3-array');
    const cents = ({ cents }) => cents;
    return () => [
      d3.rollups(
        orders,
        (group) => d3.median(group, cents),
        ({ customer }) => customer,
      ),
      d3
        .bin()
        .value(cents)
        .thresholds(40)(orders)
        .map((bin) => bin.length),
      d3.sort(orders, cents, ({ id }) => id),
      d3.rank(orders, cents),
      d3.blur(orders.map(cents), 5),
    ];
  },

  'decimal.js'() {
    const Decimal = require('decimal.js').clone({ precision: 120 });
    return () =>
      orders.slice(1, 12).map(({ cents }) => new Decimal(cents).sqrt().ln().sin().toString());
  },

  handlebars() {
    const Handlebars = require('handlebars');
    const row =
      '{{#each orders}}<li>{{@index}} {{customer}}{{#if tags}}{{#each tags}} #{{this}}{{/each}}{{else}}-{{/if}}</li>{{/each}}';
    return () => Handlebars.compile(row.repeat(20))({ orders: orders.slice(0, 100) });
  },

  immutable() {
    const { fromJS, OrderedMap } = require('immutable');
    return () => {
      const list = fromJS(orders)
        .sortBy((order) => order.get('cents'))
        .splice(10, 50)
        .unshift(fromJS(orders[3]));
      const totals = list.reduce(
        (map, order) => map.update(order.get('customer'), 0, (sum) => sum + order.get('cents')),
        OrderedMap(),
      );
      return [
        totals.filter((sum) => sum % 2).toJS(),
        list
          .flatMap((order) => order.get('tags'))
          .countBy((tag) => tag)
          .toJS(),
      ];
    };
  },

  async 'js-yaml'() {
    const { dump, load } = await import('js-yaml');
    return () => load(dump(orders, { sortKeys: true }));
  },

  lodash() {
    const _ = require('lodash');
    return () => {
      const copy = _.cloneDeep(orders);
      _.remove(copy, ({ id }) => id % 7 === 0);
      _.pullAt(copy, [1, 5, 9]);
      const ids = _.pull(_.map(copy, 'id'), 3, 4, 500);
      return [
        _.mapValues(_.groupBy(_.orderBy(copy, ['cents', 'id'], ['desc']), 'customer'), (group) =>
          _.sumBy(group, 'cents'),
        ),
        _.xor(ids, _.range(0, 3000, 3)),
        _.merge([], copy, orders),
      ];
    };
  },

  async marked() {
    const { marked } = await import('marked');
    const source = ['js-yaml', 'immutable', 'acorn', 'decimal.js']
      .map((name) => textOf(`${name}/README.md`))
      .join('\n');
    return () => marked.parse(source);
  },

  async pako() {
    const { deflate, inflate } = await import('pako');
    const bytes = Buffer.from(textOf('lodash/lodash.js'));
    return () => {
      const packed = deflate(bytes);
      return [packed, inflate(packed)].map((data) =>
        createHash('sha256').update(data).digest('hex'),
      );
    };
  },

  rxjs() {
    const {
      from,
      groupBy,
      mergeMap,
      reduce,
      share,
      Subject,
      take,
      windowCount,
      toArray,
    } = require('rxjs');
    return () => {
      const seen = [];
      const source = new Subject();
      const shared = source.pipe(share());
      for (let count = 1; count <= 100; count++)
        shared.pipe(take(count)).subscribe(({ id }) => seen.push(id));
      shared
        .pipe(
          groupBy(({ customer }) => customer),
          mergeMap((group) => group.pipe(reduce((sum, { cents }) => sum + cents, 0))),
        )
        .subscribe((sum) => seen.push(sum));
      shared
        .pipe(
          windowCount(20, 5),
          mergeMap((window) => window.pipe(toArray())),
        )
        .subscribe(({ length }) => seen.push(length));
      from(orders).subscribe(source);
      return seen;
    };
  },

  typescript() {
    const ts = require('typescript');
    const source =
      textOf('rxjs/src/internal/ajax/ajax.ts') + textOf('rxjs/src/internal/Observable.ts');
    const compilerOptions = { target: 'es2016', module: 'commonjs', sourceMap: true };
    return () => ts.transpileModule(source, { compilerOptions }).outputText;
  },
};

export function digestOf(output) {
  return createHash('sha256').update(JSON.stringify(output)).digest('hex');
}

/** The value of SAFE_CONTAINERS_INCLUDE that covers these packages, from any folder. */
export function includeGlobs(names) {
  const modules = require.resolve('lodash').replace(/lodash[\\/]lodash\.js$/, '');
  return names.map((name) => modules + name).join();
}
