/** The table, or an option, is wrong. The message names the route and the cure. */
export class ImproperlyConfigured extends Error {
  override name = 'ImproperlyConfigured';
}

/** No route has that name, or none takes those parameters. */
export class NoReverseMatch extends Error {
  override name = 'NoReverseMatch';
}

// Koa assigns to `status`, and http-errors looks for all three fields, so they are plain and writable.
export class ClientError extends Error {
  status: number;
  statusCode: number;
  expose = true;

  constructor(status: number, message: string, options?: ErrorOptions) {
    super(message, options);
    this.status = this.statusCode = status;
  }
}

export class BadRequest extends ClientError {
  override name = 'BadRequest';

  constructor(message = 'Bad Request', options?: ErrorOptions) {
    super(400, message, options);
  }
}

export class PermissionDenied extends ClientError {
  override name = 'PermissionDenied';

  constructor(message = 'Forbidden', options?: ErrorOptions) {
    super(403, message, options);
  }
}

export class Http404 extends ClientError {
  override name = 'Http404';

  constructor(message = 'Not Found', options?: ErrorOptions) {
    super(404, message, options);
  }
}
