// GetAngle for the task Aerobatics. This is not the official header, but it does the same operations in the same order.
#ifndef AEROBATICS_H
#define AEROBATICS_H

#include <math.h>

// The angle BAC in degrees, from 0 to 180. The vertex A comes first, and must differ from B and C.
static inline double GetAngle(int xa, int ya, int xb, int yb, int xc, int yc) {
  const double pi = 3.14159265358979323846;
  const double ux = (double)xb - xa, uy = (double)yb - ya;
  const double vx = (double)xc - xa, vy = (double)yc - ya;
  double cosine = (ux * vx + uy * vy) / sqrt((ux * ux + uy * uy) * (vx * vx + vy * vy));
  if (cosine > 1) cosine = 1;
  if (cosine < -1) cosine = -1;
  return acos(cosine) * 180 / pi;
}

#endif
