/** The device cannot draw the scene, through no fault of the scene's, so another backend should. The message says why. */
export class DeviceFailure extends Error {}
