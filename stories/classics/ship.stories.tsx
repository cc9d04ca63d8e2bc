import type { Meta, StoryObj } from '@storybook/react-vite'
import { Anchor, Canvas, Explode, noise, seededRandom, Text, useFrame, useKeys } from 'lambent'
import type { CanvasProps, GroupNode, Size } from 'lambent'
import { useReducer, useRef, useState, type ReactNode } from 'react'

export default { title: 'Classics/Ship' } satisfies Meta

interface Body {
  id: number
  x: number
  y: number
  speedX: number
  speedY: number
  angle: number
  radius: number
  age: number
  wrecked: boolean
}

/** The rules, with no drawing in them. */
class Game {
  ship = this.createShip()
  rocks: Body[] = []
  shots: Body[] = []
  score = 0
  private reload = 0
  private readonly random = seededRandom(7)
  private count = 0

  /** Returns whether something came, went or broke. */
  step(seconds: number, size: Size, keys: ReadonlySet<string> | null): boolean {
    const before = this.summary()
    const { ship } = this
    if (!this.rocks.some((rock) => !rock.wrecked)) {
      for (let i = 0; i < 5; i++) this.addRock(ship.x + Math.cos(i * 1.3) * 230, ship.y + Math.sin(i * 1.3) * 140, 42)
    }
    if (!ship.wrecked) this.steer(seconds, keys)
    for (const body of [ship, ...this.rocks, ...this.shots]) {
      const wrap = (at: number, span: number) => at - span * Math.round(at / span)
      body.x = wrap(body.x + body.speedX * seconds, size.width + body.radius * 2)
      body.y = wrap(body.y + body.speedY * seconds, size.height + body.radius * 2)
      body.age += seconds
    }
    for (const rock of this.rocks.filter(({ wrecked }) => !wrecked)) {
      const shot = this.shots.find((shot) => !shot.wrecked && gap(shot, rock) < 0)
      if (shot) this.split(rock, shot)
      // A new ship has two seconds of grace.
      else if (!ship.wrecked && ship.age > 2 && gap(ship, rock) < 0) Object.assign(ship, { wrecked: true, age: 0 })
    }
    this.shots = this.shots.filter(({ wrecked, age }) => !wrecked && age < 0.8)
    this.rocks = this.rocks.filter(({ wrecked, age }) => !wrecked || age < 1.5)
    if (ship.wrecked && ship.age > 2) Object.assign(this, { ship: this.createShip(), score: 0 })
    return this.summary() !== before
  }

  private steer(seconds: number, keys: ReadonlySet<string> | null) {
    const { ship } = this
    const held = (code: string) => Number(keys?.has(code))
    const { turn, thrust, fire } = keys
      ? { turn: held('ArrowLeft') - held('ArrowRight'), thrust: held('ArrowUp'), fire: held('Space') }
      : this.autopilot()
    ship.angle += turn * 4 * seconds
    const [aheadX, aheadY] = [Math.cos(ship.angle), Math.sin(ship.angle)]
    ship.speedX = ship.speedX * 0.4 ** seconds + aheadX * thrust * 260 * seconds
    ship.speedY = ship.speedY * 0.4 ** seconds + aheadY * thrust * 260 * seconds
    this.reload -= seconds
    if (!fire || this.reload > 0) return
    this.reload = keys ? 0.2 : 0.45
    const nose = { x: ship.x + aheadX * 28, y: ship.y + aheadY * 28 }
    this.shots.push({
      ...ship,
      ...nose,
      id: ++this.count,
      speedX: aheadX * 450,
      speedY: aheadY * 450,
      radius: 3,
      age: 0,
    })
  }

  /** Aims at where the nearest rock will be. */
  private autopilot() {
    const { ship } = this
    const [rock] = this.rocks.filter(({ wrecked }) => !wrecked).sort((a, b) => gap(ship, a) - gap(ship, b))
    const flight = gap(ship, rock) / 450
    const aim = Math.atan2(rock.y + rock.speedY * flight - ship.y, rock.x + rock.speedX * flight - ship.x) - ship.angle
    const error = Math.atan2(Math.sin(aim), Math.cos(aim))
    return { turn: Math.tanh(error * 3), thrust: Number(flight > 0.4), fire: Math.abs(error) < 0.15 }
  }

  private split(rock: Body, shot: Body) {
    shot.wrecked = true
    Object.assign(rock, { wrecked: true, age: 0 })
    this.score += rock.radius > 30 ? 20 : 50
    if (rock.radius > 30) for (let i = 0; i < 2; i++) this.addRock(rock.x, rock.y, 24)
  }

  private addRock(x: number, y: number, radius: number) {
    const angle = this.random() * 2 * Math.PI
    const [speedX, speedY] = [(Math.cos(angle) * 1300) / radius, (Math.sin(angle) * 1300) / radius]
    this.rocks.push({ id: ++this.count, x, y, speedX, speedY, angle, radius, age: 0, wrecked: false })
  }

  private createShip(): Body {
    return { id: 0, x: 0, y: 0, speedX: 0, speedY: 0, angle: 1, radius: 14, age: 0, wrecked: false }
  }

  private summary = () => [this.count, this.score, this.rocks.length, this.shots.length, this.ship.wrecked].join()
}

const gap = (a: Body, b: Body) => Math.hypot(a.x - b.x, a.y - b.y) - a.radius - b.radius

/** Keeps its children on a body, rolling about its heading, and blows them up when it is wrecked. */
function Follow({ body, roll, children }: { body: Body; roll(time: number): number; children: ReactNode }) {
  const group = useRef<GroupNode>(null)
  useFrame(({ time }) => group.current?.set({ position: [body.x, body.y, 0], rotation: [roll(time), 0, body.angle] }), {
    order: 1,
  })
  return (
    <Explode ref={group} position={[body.x, body.y, 0]} rotationOrder="ZYX" active={body.wrecked} seed={body.id}>
      {children}
    </Explode>
  )
}

const HULL = {
  vertices: [
    [32, 0, 0],
    [-6, 9, 0],
    [-22, 24, -4],
    [-14, 0, 0],
    [-22, -24, -4],
    [-6, -9, 0],
    [-4, 0, 11],
    [-20, 0, 16],
  ],
  lines: [
    [0, 1, 2, 3, 4, 5, 0],
    [1, 6, 5],
    [0, 6, 3],
    [6, 7, 3],
  ],
  lineColors: ['#7dff8a', '#ffe14d', '#ffe14d', '#ff5d8f'],
}

function Arcade() {
  const [game] = useState(() => new Game())
  const [, redraw] = useReducer((count: number) => count + 1, 0)
  const [playing, setPlaying] = useState(false)
  const keys = useKeys(['ArrowLeft', 'ArrowRight', 'ArrowUp', 'Space'], () => setPlaying(true))
  useFrame(({ size }, delta) => game.step(Math.min(delta, 0.1), size, playing ? keys : null) && redraw())
  return (
    <>
      <Follow body={game.ship} roll={(time) => Math.sin(time * 2) * 0.5}>
        <mesh geometry={<geometry {...HULL} />} material={<material strokeWidth={2} />} />
      </Follow>
      {game.rocks.map((rock) => (
        <Follow key={rock.id} body={rock} roll={(time) => rock.id + time * 0.7}>
          <mesh>
            <icosphere
              radius={rock.radius}
              detail={0}
              modifiers={[noise({ amplitude: 8, wavelength: 20, seed: rock.id })]}
            />
            <material color={`hsl(${185 + (rock.id % 5) * 25} 100% 72%)`} wireframe strokeWidth={1.5} />
          </mesh>
        </Follow>
      ))}
      {game.shots.map((shot) => (
        <Follow key={shot.id} body={shot} roll={() => 0}>
          <mesh geometry={<geometry vertices={[[0, 0, 0]]} />} material={<material pointSize={6} />} />
        </Follow>
      ))}
      <Anchor x="left" y="top" inset={14}>
        <Text align="left" verticalAlign="top" size={36} color="#ffe14d">
          {String(game.score).padStart(5, '0')}
        </Text>
      </Anchor>
      <Anchor y="bottom" inset={12}>
        <Text verticalAlign="bottom" size={24} letterSpacing={0.06} color="white" strokeWidth={1.5} visible={!playing}>
          Click, then arrows and space
        </Text>
      </Anchor>
    </>
  )
}

/** A wireframe arcade game after npos3d. It plays itself until a key is pressed. */
export const Ship: StoryObj<Pick<CanvasProps, 'backend'>> = {
  render: ({ backend }) => (
    <Canvas backend={backend} background="#05060d" ascii={{ mode: 'braille', color: true, fontSize: 7 }}>
      <Arcade />
    </Canvas>
  ),
}
