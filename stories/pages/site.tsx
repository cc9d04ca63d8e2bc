import { useState, type CSSProperties, type ReactNode } from 'react'
import './site.css'

interface SiteProps {
  name: string
  /** The site's one colour, as `--brand`. The page and its scenes make all their others from it. */
  color: string
  children: ReactNode
}

/** What the pages share: a header, a colour and a theme switch. It knows nothing of the scenes in it. */
export function Site({ name, color, children }: SiteProps) {
  const [dark, setDark] = useState(() => matchMedia('(prefers-color-scheme: dark)').matches)
  return (
    <div className="site" style={{ '--brand': color, colorScheme: dark ? 'dark' : 'light' } as CSSProperties}>
      <header>
        <strong>{name}</strong>
        <button aria-label="Dark theme" aria-pressed={dark} onClick={() => setDark(!dark)} />
      </header>
      <main>{children}</main>
    </div>
  )
}
