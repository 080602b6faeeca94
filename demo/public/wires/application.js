import { createInjector } from 'bide/inject';

/** The host's options, for the server and for the page alike. Photos are stored in `photoFolder`. */
export const application = (photoFolder) => ({
  components: {
    Counter: () => import('./counter.js'),
    PhotoUpload: () => import('./photo-upload.js'),
    Report: () => import('./report.js'),
    UserManager: () => import('./user-manager.js'),
  },
  injector: createInjector(
    (binder) =>
      binder
        .map('UserService')
        .toModule(() => import('./user-service.js'))
        .asSingleton(),
    { photoFolder },
  ),
});
