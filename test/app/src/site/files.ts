import { BadRequest, methods, path, type View } from '@urlconf/express';
import express, { type ErrorRequestHandler } from 'express';
import multer from 'multer';

const upload = multer({ limits: { fileSize: 100 } });

const list: View<unknown, { org: string }> = (req, res) => res.json({ org: req.params.org, padding: 'x'.repeat(5000) });

const store: View = (req, res) => res.status(201).json({ size: req.file?.size, list: req.reverse('files:list') });

const explainUpload: ErrorRequestHandler = (error, _req, _res, next) =>
  next(error instanceof multer.MulterError ? new BadRequest(error.message) : error);

export const appName = 'files';

export const urlpatterns = [
  path('', methods({ GET: list, POST: [upload.single('file'), store, explainUpload] }), { name: 'list' }),
  path('notes/', methods({ POST: [express.json(), list] })),
];
