export { mount, type MountedScene, type MountOptions, type PointerTarget } from '../reconciler/testing/mount.ts'
