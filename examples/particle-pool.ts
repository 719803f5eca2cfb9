// A camera keeps following a particle that went back to its pool. In release mode it jumps to
// whichever particle gets the object next; SAFE_CONTAINERS_MODE=debug names both lines.
import { ObjectPool } from 'safe-containers';

class Particle {
  #height = 0;

  launch(height: number): this {
    this.#height = height;
    return this;
  }

  get height(): number {
    return this.#height;
  }
}

const pool = new ObjectPool({
  name: 'particles',
  create: () => new Particle(),
  reset: (particle) => particle.launch(0),
});

const spark = pool.acquire().launch(3);
const camera = { target: spark };
pool.release(spark);

pool.acquire().launch(250);
console.log(`The camera looks at height ${camera.target.height}`);
