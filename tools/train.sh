#!/bin/sh
# Makes core/detect/weights.npz and calibration.json from a seed, in about half an hour on one core.
# Coverage is calibrated on walls planted in the real tracks of ../shared, and is kept without them.
# Its work is kept in build/training, so a stopped run carries on. Delete that to start afresh.
set -eu
cd "$(dirname "$0")/.."
. tools/apt.sh

seed=${SEED:-1} python=${VENV:-.venv}/bin/python
work=build/training/seed$seed
install_packages gcc libc6-dev
mkdir -p "$work"
# torch gets an environment of its own, so that it cannot disturb the numpy that QGIS uses.
if [ ! -e build/training/torch/ready ]; then
    /usr/bin/python3 -m venv build/training/torch
    build/training/torch/bin/pip install --quiet torch==2.13.0 numpy scipy
    touch build/training/torch/ready
fi

export OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1
# glibc would otherwise hand each update's arrays back to the system, which costs a tenth.
export MALLOC_MMAP_THRESHOLD_=1000000000 MALLOC_TRIM_THRESHOLD_=1000000000
"$python" -m training.tiles "$work" "$seed"
PYTHONPATH=${VENV:-.venv}/plugins build/training/torch/bin/python -m training.fit \
    "$work" "$seed" "${UPDATES:-16000}" "$work/weights.npz"
cp "$work/weights.npz" core/detect/weights.npz
"$python" -m training.calibrate
