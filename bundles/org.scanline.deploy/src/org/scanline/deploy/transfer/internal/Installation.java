package org.scanline.deploy.transfer.internal;

import org.scanline.deploy.TargetSystem;
import org.scanline.deploy.transfer.internal.system.LinuxInstallation;
import org.scanline.deploy.transfer.internal.system.NetBsdInstallation;
import org.scanline.deploy.transfer.internal.system.OpenBsdInstallation;
import org.scanline.deploy.transfer.internal.system.PcvtInstallation;
import org.scanline.deploy.transfer.internal.system.SysconsInstallation;
import org.scanline.deploy.transfer.internal.system.VtInstallation;
import org.scanline.formats.FormatException;

/** How one kind of system is told of its console. To add one, implement this and list it in {@link #of}. */
public interface Installation {
    static Installation of(TargetSystem target) {
        return switch (target.family()) {
            case PCVT -> new PcvtInstallation();
            case SYSCONS -> new SysconsInstallation();
            case VT -> new VtInstallation();
            case WSCONS -> target == TargetSystem.NETBSD ? new NetBsdInstallation() : new OpenBsdInstallation();
            case LINUX -> new LinuxInstallation();
        };
    }

    /** Adds the files and lines for a console. A key that it does not {@link Shipment#take} is listed as lost. */
    void write(Shipment shipment) throws FormatException;

    /** Takes what the files say into a project. */
    void read(SystemFiles files, Draft draft) throws FormatException;

    /** The shell pattern of the virtual screens' devices. */
    String screens();

    /** What the instructions say after the steps to install and to undo. */
    default String afterwards() {
        return "Then restart the machine.";
    }
}
