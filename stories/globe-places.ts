import type { Coordinates, GlobeArc } from 'lambent'

export const CITIES = {
  'San Francisco': [37.8, -122.4],
  'New York': [40.7, -74],
  'São Paulo': [-23.5, -46.6],
  London: [51.5, -0.1],
  Lagos: [6.5, 3.4],
  'Cape Town': [-33.9, 18.4],
  Mumbai: [19.1, 72.9],
  Singapore: [1.3, 103.8],
  Tokyo: [35.7, 139.7],
  Sydney: [-33.9, 151.2],
} satisfies Record<string, Coordinates>

export type City = keyof typeof CITIES

const route = (from: City, to: City): GlobeArc => ({ from: CITIES[from], to: CITIES[to] })

export const ROUTES = [
  route('New York', 'London'),
  route('San Francisco', 'New York'),
  route('London', 'Mumbai'),
  route('São Paulo', 'Lagos'),
  route('New York', 'São Paulo'),
  route('London', 'Cape Town'),
  route('Mumbai', 'Singapore'),
  route('Singapore', 'Sydney'),
  route('Tokyo', 'San Francisco'),
  route('Singapore', 'Tokyo'),
]
