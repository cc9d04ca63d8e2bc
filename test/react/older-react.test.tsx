import { mount } from 'lambent/testing'
import React, { useState } from 'react'
import { expect, test } from 'vitest'

test('a transition shaped as React 19.0 makes it can end while the scene has work waiting', () => {
  let setName
  function Named() {
    const [name, set] = useState('old')
    setName = set
    return <group name={name} />
  }
  const scene = mount(<Named />)
  const { S: finishTransition } = React['__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE']
  scene.act(() => {
    setName('new')
    finishTransition({}, undefined)
  })
  expect(scene.scene.children[0].name).toBe('new')
})
