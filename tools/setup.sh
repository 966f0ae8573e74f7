#!/bin/sh
# Installs what is missing for development on Debian or Ubuntu: setup.sh VENV
set -eu
cd "$(dirname "$0")/.."
. tools/apt.sh

venv=$1
# In a virtual environment, Debian's pyproj finds its data only by way of the program in proj-bin.
install_packages qgis python3-qgis python3-scipy python3-pandas python3-shapely \
    python3-geopandas python3-matplotlib python3-rasterio python3-openpyxl python3-venv fonts-dejavu-core git proj-bin
# POT is optional, and older releases of Ubuntu lack it.
if apt-cache show python3-pot >/dev/null 2>&1; then
    install_packages python3-pot
fi

# PyQGIS belongs to the system's Python, and needs the system's numpy.
[ -x "$venv/bin/pip" ] || /usr/bin/python3 -m venv --system-site-packages "$venv"
if ! cmp -s tools/requirements.txt "$venv/requirements.txt"; then
    if dpkg --compare-versions "$(dpkg-query -Wf '${Version}' qgis | sed 's/.*://')" lt 3.34; then
        pytest_qgis='pytest-qgis>=2.1,<3'
    else
        pytest_qgis='pytest-qgis>=3'
    fi
    "$venv/bin/pip" install --quiet --disable-pip-version-check -r tools/requirements.txt "$pytest_qgis"
    cp tools/requirements.txt "$venv/requirements.txt"
fi

# The checkout may have any name, but Python and QGIS must find it as trackbarriers.
plugins=$(cd "$venv" && pwd)/plugins
mkdir -p "$plugins/trackbarriers"
for part in __init__.py plugin.py py.typed metadata.txt LICENSE core desktop i18n processing_provider resources; do
    [ "$plugins/trackbarriers/$part" -ef "$part" ] || ln -sfn "$PWD/$part" "$plugins/trackbarriers/$part"
done
packages=$("$venv/bin/python" -c 'import sysconfig; print(sysconfig.get_path("purelib"))')
echo "$plugins" >"$packages/trackbarriers.pth"
