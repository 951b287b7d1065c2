#!/usr/bin/env bash
# Runs the digest and the C tests of bad input with AVX-512, on a Tiger Lake that Bochs emulates: qemu
# has no AVX-512. The guest is Debian's kernel, with the tests as its only programs.
set -euo pipefail
root=$PWD
rm -rf "$BUILD/avx512" && mkdir -p "$BUILD/avx512"/{guest,disc/isolinux} && cd "$BUILD/avx512"

# Each with its argument, which cuts it down for an emulator.
tests=("digest 2" interface columns index outline regions "patterns 400" "threads 12")
for test in "${tests[@]}"; do
    $CC -O2 -ffp-contract=off -fopenmp -static -I"$root/include" "$root/c-tests/${test% *}.c" \
        "$BUILD/lib/libgeodarc.a" -lm -o "guest/${test% *}" 2> link.txt || { cat link.txt; exit 1; }
done
cp "$(command -v busybox)" guest
{
    echo '#!/busybox sh'
    echo 'export OMP_STACKSIZE=64K OMP_WAIT_POLICY=passive'
    for test in "${tests[@]}"; do echo "/$test && echo 'ok      $test' || echo 'FAILED  $test'"; done
    echo '/busybox sleep 1; /busybox poweroff -f'
} > guest/init
chmod +x guest/init
(cd guest && find . | cpio --quiet -o -H newc) > disc/initrd

# The kernel is unpacked here, since installing it would change how this machine boots.
apt-get -qq download "$(apt-cache depends linux-image-cloud-amd64 | sed -n 's/.*Depends: //p')" 2> download.txt
dpkg-deb --fsys-tarfile linux-image*.deb | tar -xO --wildcards './boot/vmlinuz*' > disc/kernel
cp /usr/lib/ISOLINUX/isolinux.bin /usr/lib/syslinux/modules/bios/ldlinux.c32 disc/isolinux
# Bochs 2.7 mishandles these features of the processor, and the kernel's self-tests would take minutes.
options="console=ttyS0 quiet mitigations=off noxsaves clearcpuid=fsrm,pku,xsavec,xsaves cryptomgr.notests"
echo "default /kernel initrd=/initrd $options" > disc/isolinux/isolinux.cfg
genisoimage -quiet -o disc.iso -b isolinux/isolinux.bin -no-emul-boot -boot-load-size 4 -boot-info-table disc

printf '%s\n' 'megs: 512' 'cpu: model=tigerlake, ips=200000000' 'clock: sync=none' 'panic: action=fatal' \
    'display_library: term' 'speaker: enabled=0' 'sound: driver=dummy' \
    'romimage: file=/usr/share/bochs/BIOS-bochs-latest' 'vgaromimage: file=/usr/share/bochs/VGABIOS-lgpl-latest' \
    'ata0-master: type=cdrom, path=disc.iso, status=inserted' 'boot: cdrom' \
    'com1: enabled=1, mode=file, dev=console.txt' > machine.txt
# Debian's Bochs starts in its debugger, and takes the guest's powering off for a failure.
echo continue > debugger.txt
TERM=xterm timeout -s KILL 1800 bochs -q -f machine.txt -rc debugger.txt &> bochs.txt < /dev/null || true

here=$(guest/digest 2)
tr -d '\r' < console.txt | grep -v '^\[' | tee results.txt
echo "$here, on this machine"
grep -qx "avx512 ${here#* }" results.txt
[[ $(grep -c '^ok ' results.txt) == "${#tests[@]}" ]]
