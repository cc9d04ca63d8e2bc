'use client'

import { createContext, use } from 'react'

const Color = createContext('black')

export const Theme = ({ color, children }) => <Color value={color}>{children}</Color>

export const Brand = () => <material color={use(Color)} shading="unlit" />
