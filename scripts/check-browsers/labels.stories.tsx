// Scenes for what browsers are known to do differently with text. They are compared like any story.
import pacifico from '@fontsource/pacifico/files/pacifico-latin-400-normal.woff2?url&no-inline'
import { Canvas, Label, type CanvasProps } from 'lambent'
import { useEffect, type CSSProperties } from 'react'

export default { title: 'Across browsers' }

const fontFace = (family: string) => `@font-face { font-family: ${family}; src: url(${pacifico}); font-display: swap }`

/** The same font arrives late in three ways, and the fallback looks nothing like it. */
export function LateFonts({ backend }: CanvasProps) {
  useEffect(() => {
    const sheet = Object.assign(document.createElement('style'), { textContent: fontFace('LateSheet') })
    void fetch(pacifico).then(async (response) => {
      document.fonts.add(await new FontFace('LateFace', await response.arrayBuffer()).load())
      document.head.append(sheet)
    })
    return () => sheet.remove()
  }, [])
  return (
    <>
      <style>{fontFace('LateFile')}</style>
      <Canvas backend={backend}>
        {['LateFile', 'LateSheet', 'LateFace'].map((family, row) => (
          <Label
            key={family}
            position={[0, 110 - row * 110, 0]}
            size={64}
            fontFamily={`${family}, monospace`}
            color="black"
          >
            {family}
          </Label>
        ))}
      </Canvas>
    </>
  )
}

const page = { fontFamily: 'DejaVu Sans', '--serif': 'DejaVu Serif' } as CSSProperties

export function PageFontAndDirection({ backend }: CanvasProps) {
  return (
    <Canvas backend={backend} dir="rtl" style={page}>
      {(['left', 'center', 'right'] as const).map((align, row) => (
        <Label key={align} position={[0, 150 - row * 70, 0]} align={align} size={48} fontFamily="inherit" color="black">
          שלום 3D!
        </Label>
      ))}
      <Label position={[0, 0, -900]} constantSize offset={[0, -110]} size={56} fontFamily="var(--serif)" color="black">
        From the page
      </Label>
    </Canvas>
  )
}
