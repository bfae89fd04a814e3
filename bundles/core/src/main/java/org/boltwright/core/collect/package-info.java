/** Light lists and caches for the code that runs for each bolt. */
@Export
@Version("0.1.0")
@NullMarked
package org.boltwright.core.collect;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
